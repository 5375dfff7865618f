package offcut.stocking;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import offcut.buying.Valuation;
import offcut.calibration.Simulator;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Stock;
import offcut.cutting.Totals;
import offcut.solver.Method;
import org.jspecify.annotations.Nullable;

/** A simulated shop that stocks some lengths, from an empty rack, and what each of its plans has lost. */
final class Trial {
    /**
     * What one plan loses for good. A leftover counts as in the objective: its length less its worth, divided by the
     * waste factor, is lost until it is used. So lengths do not win by filling the rack.
     *
     * @param money those metres at the lowest price, and what the bars cost beyond that price; 0 without prices
     * @param setups their cost, in metres of waste
     */
    record Loss(double metres, double money, double setups) {}

    private final List<Stock> bars;
    private final Job setting;
    private final double pricePerMetre;
    private final Simulator shop;
    private final List<Loss> losses = new ArrayList<>();

    Trial(Job material, List<Stock> bars, Method method, @Nullable Double pricePerMetre, LongConsumer work) {
        this.bars = bars;
        this.setting = material.withStock(bars).withMaxStockLengths(0);
        this.pricePerMetre = Objects.requireNonNullElse(pricePerMetre, 0.0);
        shop = Simulator.quick(setting, method, work);
    }

    List<Stock> bars() {
        return bars;
    }

    List<Loss> losses() {
        return losses;
    }

    double wastePercent() {
        return shop.outcome().wastePercent();
    }

    /** What a search minimises: money where there are prices, and else metres. */
    double score() {
        return losses.stream()
                .mapToDouble(loss -> loss.setups() + (pricePerMetre > 0 ? loss.money() / pricePerMetre : loss.metres()))
                .sum();
    }

    /** Goes on through the jobs until it has cut so many. */
    void cutUpTo(List<List<Piece>> jobs, int count) {
        while (losses.size() < count) {
            note(shop.cut(jobs.get(losses.size())));
        }
    }

    /** Cuts the orders as the service would, looking ahead if they are pooled. */
    void cutAll(OrderGroups orders) {
        shop.cutAll(orders.sequence(setting), step -> note(step.plan()));
    }

    private void note(Plan plan) {
        if (Thread.currentThread().isInterrupted()) {
            throw Trials.interrupted();
        }
        Totals totals = plan.totals();
        double wasteFactor = setting.policy().wasteFactor();
        double metres = Valuation.metres(totals.waste());
        double surcharge = 0;
        for (Pattern pattern : plan.patterns()) {
            Stock bar = pattern.stock();
            double used = bar.leftover() ? beyondWorth(bar.length()) : 0;
            metres += pattern.count() * (beyondWorth(pattern.leftover()) - used) / wasteFactor;
            Double price = bar.price();
            surcharge += price == null ? 0 : pattern.count() * (price - pricePerMetre * Valuation.metres(bar.length()));
        }
        double money = metres * pricePerMetre + surcharge;
        losses.add(new Loss(
                metres, money, totals.setups() * Valuation.metres(setting.saw().setupCost()) / wasteFactor));
    }

    private double beyondWorth(Length leftover) {
        return Math.max(
                0, Valuation.metres(leftover.minus(setting.policy().worth().of(leftover))));
    }
}
