package offcut.cli.input;

import java.util.List;
import offcut.buying.Valuation;
import offcut.calibration.Sequence;
import offcut.cutting.Job;
import offcut.cutting.Stock;

/** One material's orders, with its weight and currency, and the bars that its file says a supplier offers. */
public record History(Sequence orders, Valuation valuation, List<Stock> offered) {
    public Job setting() {
        return orders.setting();
    }

    public History withSetting(Job setting) {
        return new History(orders.withSetting(setting), valuation, offered);
    }
}
