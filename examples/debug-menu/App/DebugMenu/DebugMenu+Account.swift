import Foundation

extension DebugMenu {
    static let accountItems = [
        /// Signs out and forgets the device.
        DebugMenuItem(title: "Reset login", action: { Session.reset() }),
        /// Shows the welcome screens at the next launch.
        DebugMenuItem(title: "Replay onboarding", needsRestart: true) {
            Onboarding.markUnseen()
            Tips.reset()
        },
    ] + purchaseItems

    #if STORE
    private static let purchaseItems = [
        /// Asks the App Store for the receipt again.
        DebugMenuItem(title: "Refresh receipt", action: { Purchases.refresh() })
    ]
    #else
    private static let purchaseItems = [
        /// Unlocks **every** paid feature until the app quits. Nothing is charged.
        DebugMenuItem(title: "Pretend to subscribe", action: { Purchases.simulate(.yearly) })
    ]
    #endif
}
