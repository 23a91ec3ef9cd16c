import Foundation

extension DebugMenu {
    static var networkItems: [DebugMenuItem] {
        [
            /// Takes effect at the next sign-in.
            DebugMenuItem(title: "Server", children: servers),
            /// Forgets cached responses and images. Downloads stay.
            DebugMenuItem(title: "Clear cache", action: { URLCache.shared.removeAllCachedResponses() }),
        ] + faultItems
    }

    private static var servers: [DebugMenuItem] {
        var all = [DebugMenuItem(title: "Production", detail: "api.example.com")]
        #if !STORE
        /// Its data is reset every Monday.
        all.append(DebugMenuItem(title: "Staging", detail: "staging.example.com"))
        #endif
        #if targetEnvironment(simulator)
        all.append(DebugMenuItem(title: "This Mac", detail: "localhost:8080"))
        #endif
        return all
    }

    #if BETA && !STORE
    private static let faultItems: [DebugMenuItem] = [
        DebugMenuItem(title: "Slow link", detail: "Adds 2 s"), // For checking spinners and time-outs.
        /// Every third request fails with status 503.
        .toggle("Flaky responses", key: "flaky"),
    ]
    #else
    private static let faultItems: [DebugMenuItem] = []
    #endif
}
