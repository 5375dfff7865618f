package offcut.solver;

import static offcut.cutting.Length.millimetres;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import offcut.cutting.Job;
import offcut.cutting.Pattern;
import offcut.cutting.Plan;
import offcut.cutting.PlanChecker;
import offcut.solver.model.BarBatch;
import offcut.solver.model.Layout;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;
import offcut.solver.model.Solution;
import offcut.solver.paper.StepTwo;
import org.junit.jupiter.api.Test;

class StepTwoTest {
    private static final Job JOB = Jobs.pylonSteel();
    private static final Problem PROBLEM = Problem.of(JOB);

    @Test
    void turnsThePapersTable1IntoTable2() {
        Layout table1 = Layout.of(
                PROBLEM,
                List.of(
                        cut(2, 6945, 6910),
                        cut(8, 10965, 5280, 5600),
                        cut(4, 10965, 4825, 6000),
                        cut(2, 11965, 4825, 6910),
                        cut(4, 10965, 4825, 5600),
                        cut(2, 12965, 7530, 4825),
                        cut(2, 10965, 9450),
                        cut(2, 10965, 8480)));
        assertThat(plan(table1).totals().criterion()).isEqualTo(26_300);

        Layout table2 = StepTwo.apply(PROBLEM, table1);

        assertThat(table2.cuts())
                .hasSize(8)
                .containsAll(table1.cuts().subList(0, 6))
                .contains(cut(2, 11965, 9450), cut(2, 11965, 8480));
        Plan plan = plan(table2);
        assertThat(PlanChecker.faults(JOB, plan)).isEmpty();
        assertThat(plan.totals().waste()).isEqualTo(millimetres(5150));
        assertThat(plan.totals().criterion()).isEqualTo(22_300);
        assertThat(plan.patterns())
                .filteredOn(Pattern::remainderKept)
                .extracting(Pattern::remainder)
                .containsExactlyInAnyOrder(millimetres(2515), millimetres(3485));
    }

    private static Plan plan(Layout layout) {
        return PlanWriter.write(JOB, PROBLEM, new Solution(layout, 0, false));
    }

    private static BarBatch cut(int count, int bar, int... pieces) {
        Load.Builder load = new Load.Builder(PROBLEM);
        for (int piece : pieces) {
            load.add(PROBLEM.longestWithin(millimetres(piece).ticks()), 1);
        }
        return new BarBatch(PROBLEM.smallestHolding(millimetres(bar).ticks()), load.build(), count);
    }
}
