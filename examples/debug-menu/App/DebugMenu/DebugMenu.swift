import Foundation

/// Shake the device to open the menu.
enum DebugMenu {
    static let menuData: [String: [DebugMenuItem]] = [
        /// Where requests go, and what happens to them on the way.
        "Network": networkItems,
        /// Things that touch the signed-in user.
        "Account": accountItems,
        /// Unfinished work. Each switch is off after a fresh install.
        "Features": featureItems,
    ].merging(supportSections) { own, _ in own }

    private static let supportSections = [
        /// What to attach to a bug report.
        "Diagnostics": [
            /// Packs the last three days of logs, and opens the share sheet.
            DebugMenuItem(title: "Export logs", action: { Logs.share(days: 3) }),
            DebugMenuItem(title: "Copy install ID", action: { Install.copyID() }), // Support asks for this.
        ]
    ]
}
