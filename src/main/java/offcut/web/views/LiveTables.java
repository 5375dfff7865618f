package offcut.web.views;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import offcut.shop.order.OpenPlan;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.shop.view.AllMaterials;
import offcut.streams.Service;
import org.jspecify.annotations.Nullable;

/** The committed state, read entry by entry, for work that is too long to hold it still. It may change in between. */
public record LiveTables(Service service) implements Tables, AllMaterials.Source {
    @Override
    public <T> @Nullable T get(Table<T> table, String owner, String id) {
        return service.read(tables -> Optional.ofNullable(tables.get(table, owner, id)))
                .orElse(null);
    }

    @Override
    public <T> void forEach(Table<T> table, String owner, BiConsumer<String, T> visitor) {
        service.read(tables -> tables.all(table, owner)).forEach(visitor);
    }

    @Override
    public <T> List<T> withPrefix(Table<T> table, String owner, String prefix) {
        return service.read(tables -> tables.withPrefix(table, owner, prefix));
    }

    @Override
    public List<String> owners(Table<?> table) {
        return service.read(tables -> tables.owners(table));
    }

    @Override
    public List<OpenPlan> openPlans(String material) {
        return service.read(tables -> tables.openPlans(material));
    }

    @Override
    public <T> Optional<T> read(Function<Tables, T> query) {
        return Optional.of(service.read(query));
    }
}
