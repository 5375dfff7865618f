package offcut.streams.topology;

import java.util.List;
import java.util.Map;
import offcut.settings.Settings;
import offcut.streams.cluster.InternalNames;

/** All that decides where the state is found: the stores' sub-topologies, their topics, and the owners' partitions. */
public final class TopologyNames {
    private TopologyNames() {}

    public static String today() {
        Settings settings = Settings.of(Map.of());
        return ShopTopology.build(settings, null, null).describe()
                + InternalNames.of(settings).changelogs(4).toString() + "\n"
                + List.of("a", "HEA200", "Ø 40/3").stream()
                        .map(owner -> InternalNames.partition(owner, 4))
                        .toList() + "\n";
    }

    /** Without the intake, which has no state, and without the name of a class. */
    public static String withState(String description) {
        return description.substring(description.indexOf("Sub-topology: 1")).replaceAll("extractor class: \\w+", "");
    }
}
