import Foundation

extension DebugMenu {
    static var featureItems: [DebugMenuItem] {
        var items: [DebugMenuItem] = [
            /// Pays on one screen instead of three.
            .toggle("One-page checkout", key: "checkout")
        ]
        #if BETA
        /// Keeps the basket on the device, and syncs it later.
        items.append(.toggle("Offline basket", key: "offline", needsRestart: true))
        #endif
        #if os(iOS) && canImport(ActivityKit)
        /// Follows a delivery on the Lock Screen.
        items.append(.toggle("Live delivery", key: "live"))
        #endif
        return items
    }
}
