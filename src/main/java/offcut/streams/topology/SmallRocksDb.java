package offcut.streams.topology;

import java.util.Map;
import org.apache.kafka.streams.state.RocksDBConfigSetter;
import org.rocksdb.BlockBasedTableConfig;
import org.rocksdb.Cache;
import org.rocksdb.LRUCache;
import org.rocksdb.Options;
import org.rocksdb.RocksDB;

/** Bounds the stores' memory outside the heap, which by default is about 100 MB for each. Public, as Kafka makes it by name. */
public final class SmallRocksDb implements RocksDBConfigSetter {
    private static final long MIB = 1 << 20;
    private static final Cache SHARED = sharedCache();

    @Override
    public void setConfig(String store, Options options, Map<String, Object> settings) {
        options.setTableFormatConfig(((BlockBasedTableConfig) options.tableFormatConfig()).setBlockCache(SHARED));
        options.setWriteBufferSize(4 * MIB);
        options.setMaxWriteBufferNumber(2);
    }

    @Override
    public void close(String store, Options options) {
        // The cache is shared, and lives as long as the process.
    }

    private static Cache sharedCache() {
        RocksDB.loadLibrary();
        return new LRUCache(64 * MIB);
    }
}
