package offcut.web.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import offcut.buying.Purchase;
import offcut.buying.PurchaseList;
import offcut.cutting.BadInputException;
import offcut.files.json.PurchaseJson;
import offcut.reports.Report;
import offcut.shop.planning.PurchaseForecast;
import offcut.shop.store.Table;
import offcut.streams.Service;
import offcut.web.http.Call;
import offcut.web.http.HeavyWork;
import offcut.web.http.Permission;
import offcut.web.http.Route;

/** The bars to buy for all held and open orders. */
public record PurchaseRoutes(Service service, HeavyWork heavy, Downloads downloads) {
    /** Shared among the materials, in standard efforts. */
    private static final double WORK = 3;

    public List<Route> routes() {
        return List.of(Route.get("/api/purchases", Permission.READ, this::purchases));
    }

    private void purchases(Call call) {
        Optional<Report> report = Downloads.wanted(call);
        if (report.filter(format -> format == Report.LABELS || format == Report.ZPL)
                .isPresent()) {
            throw new BadInputException(
                    "format is for labels, and a purchase list has none; give json, csv, xlsx, pdf, html or text");
        }
        List<Purchase> materials = new ArrayList<>();
        heavy.run(() -> {
            List<PurchaseForecast> forecasts = service.read(tables -> tables.owners(Table.MATERIALS)).stream()
                    .sorted(String.CASE_INSENSITIVE_ORDER)
                    .flatMap(id -> service.read(tables -> PurchaseForecast.load(tables, id)).stream())
                    .toList();
            forecasts.forEach(forecast -> materials.add(forecast.purchase(WORK / forecasts.size())));
        });
        PurchaseList list = new PurchaseList(materials);
        if (report.isPresent()) {
            downloads.send(call, report.get(), list);
        } else {
            call.answer(PurchaseJson.of(list));
        }
    }
}
