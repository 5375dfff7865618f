package offcut.testing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.embedded.EmbeddedBroker;
import offcut.embedded.EmbeddedBroker.Ports;
import offcut.embedded.Loopback;

/** Several real brokers in this JVM, which a test can stop and start one by one. */
public final class BrokerCluster implements AutoCloseable {
    private final Path data;
    private final Map<String, String> overrides;
    private final List<Ports> ports;
    private final Map<Integer, EmbeddedBroker> running = new ConcurrentHashMap<>();

    public BrokerCluster(Path data, int nodes) {
        this(data, nodes, Map.of());
    }

    /** With broker settings that replace the embedded broker's. */
    public BrokerCluster(Path data, int nodes, Map<String, String> overrides) {
        this.data = data;
        this.overrides = overrides;
        List<Integer> free =
                Stream.generate(Loopback::freePort).distinct().limit(2L * nodes).toList();
        this.ports = IntStream.range(0, nodes)
                .mapToObj(node -> new Ports(free.get(node), free.get(nodes + node)))
                .toList();
        sideBySide(this::start);
    }

    public String bootstrapServers() {
        return ports.stream().map(node -> Loopback.HOST + ":" + node.clients()).collect(Collectors.joining(","));
    }

    public void start(int node) {
        // The last nodes to stop have no quorum to hand their partitions to, and would wait five minutes for one.
        Map<String, String> abrupt = new HashMap<>(overrides);
        abrupt.put("controlled.shutdown.enable", "false");
        running.put(node, EmbeddedBroker.startNode(data.resolve("node" + node), node, ports, abrupt));
    }

    /** Without handing over its partitions first, as in a crash. */
    public void stop(int node) {
        EmbeddedBroker broker = running.remove(node);
        if (broker != null) {
            broker.close();
        }
    }

    @Override
    public void close() {
        sideBySide(this::stop);
    }

    private void sideBySide(IntConsumer action) {
        CompletableFuture.allOf(IntStream.range(0, ports.size())
                        .mapToObj(node -> CompletableFuture.runAsync(
                                () -> action.accept(node), task -> new Thread(task, "node" + node).start()))
                        .toArray(CompletableFuture<?>[]::new))
                .join();
    }
}
