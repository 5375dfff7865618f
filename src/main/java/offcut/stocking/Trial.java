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
     * What one plan loses, in metres.
     *
     * @param rack the growth of the rack, as the objective counts it: its length less its worth, divided by the waste
     *     factor, is lost until it is used. So lengths do not win by filling the rack
     * @param surcharge what the bars cost beyond the lowest price, in metres at that price
     * @param setups their cost, in metres of waste
     */
    record Loss(double waste, double rack, double surcharge, double setups) {}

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

    /** What a search minimises. */
    double score() {
        return losses.stream()
                .mapToDouble(loss -> loss.waste() + loss.rack() + loss.surcharge() + loss.setups())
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
        double rack = 0;
        double surcharge = 0;
        for (Pattern pattern : plan.patterns()) {
            Stock bar = pattern.stock();
            rack += pattern.count()
                    * (beyondWorth(pattern.leftover()) - (bar.leftover() ? beyondWorth(bar.length()) : 0));
            Double price = bar.price();
            surcharge += price == null ? 0 : pattern.count() * (price / pricePerMetre - Valuation.metres(bar.length()));
        }
        double setups = totals.setups() * Valuation.metres(setting.saw().setupCost());
        losses.add(new Loss(Valuation.metres(totals.waste()), rack / wasteFactor, surcharge, setups / wasteFactor));
    }

    private double beyondWorth(Length leftover) {
        return Math.max(
                0, Valuation.metres(leftover.minus(setting.policy().worth().of(leftover))));
    }
}
