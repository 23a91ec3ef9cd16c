// `docspout publish` replaces this file with one that fills the version switcher.
