package offcut.web.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import offcut.cutting.BadInputException;
import offcut.shop.store.Table;
import offcut.shop.view.LotTrace;
import offcut.streams.Service;
import offcut.web.http.Call;
import offcut.web.http.HeavyWork;
import offcut.web.http.Json;
import offcut.web.http.Listing;
import offcut.web.http.Permission;
import offcut.web.http.Route;
import offcut.web.views.LotJson;

/** Traces a lot: which orders got it, and what of it is still in stock. */
public record LotRoutes(Service service, HeavyWork heavy) {
    public List<Route> routes() {
        return List.of(Route.get("/api/lots/{id}", Permission.READ, call -> heavy.run(() -> trace(call))));
    }

    /** One heat can be rolled into many sections, so every material is asked. */
    private void trace(Call call) {
        String lot = call.id().strip();
        if (lot.isEmpty()) {
            throw new BadInputException("the lot is empty; give one as it stands on the receipt");
        }
        Listing listing = Listing.of(call);
        List<LotTrace> traces = service.read(tables -> tables.owners(Table.COUNTERS)).stream()
                .flatMap(material -> service.read(tables -> LotTrace.read(tables, material, lot)).stream())
                .toList();
        List<LotJson.Use> uses = LotJson.uses(traces).stream()
                .filter(use -> listing.matches(use.orderId(), use.trace().material()))
                .toList();
        List<LotTrace> inStock = traces.stream()
                .filter(trace -> !trace.bars().isEmpty() || !trace.leftovers().isEmpty())
                .toList();
        call.answer(listing.page(uses, LotJson::use).<ObjectNode>set("stock", Json.list(inStock, LotJson::stock)));
    }
}
