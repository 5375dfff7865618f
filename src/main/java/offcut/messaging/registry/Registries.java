package offcut.messaging.registry;

import offcut.settings.Settings;

/** The registry that the settings name. */
public final class Registries {
    private Registries() {}

    public static RegistryClient client(Settings settings) {
        return new RegistryClient(settings.resolved());
    }
}
