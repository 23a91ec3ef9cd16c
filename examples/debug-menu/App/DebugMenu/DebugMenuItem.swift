import Foundation

/// A row of the debug menu: an action, a switch, or a way into a submenu.
struct DebugMenuItem {
    let title: String
    var detail: String? = nil
    var defaultsKey: String? = nil
    var needsRestart = false
    var children: [DebugMenuItem] = []
    var action: (() -> Void)? = nil

    /// A switch that is kept in the user defaults.
    static func toggle(_ title: String, key: String, needsRestart: Bool = false) -> DebugMenuItem {
        DebugMenuItem(title: title, defaultsKey: "debug.\(key)", needsRestart: needsRestart)
    }
}
