package offcut.solver.lp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import offcut.cutting.Job;
import offcut.solver.greedy.Greedy;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Layout;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;
import offcut.solver.pricing.Column;
import offcut.solver.pricing.Pricer;

/**
 * For the benchmark: one plain column generation with the same pricer, run on our simplex and on two of OR-Tools. The
 * times are those spent in the linear programme alone.
 */
public record MasterComparison(double ownMillis, double glopMillis, double clpMillis) {
    private interface Master {
        /** Adds the columns and solves, from the last basis. */
        void solve(List<Column> columns);

        double[] duals();

        double barDual(int bar);

        double value();
    }

    public static MasterComparison of(Job job) {
        Problem problem = Problem.of(job);
        Layout start = Greedy.firstFit(Residual.whole(problem), Budget.of(Budget.ENDLESS));
        Simplex simplex = new Simplex(Incumbent.complete(problem, start));
        List<Master> masters = List.of(
                new Own(problem, simplex),
                new Library(problem, start, simplex.forbidden(), "GLOP"),
                new Library(problem, start, simplex.forbidden(), "CLP"));
        double[] millis = masters.stream()
                .mapToDouble(master -> generateColumns(problem, master))
                .toArray();
        for (Master master : masters) {
            if (!(Math.abs(master.value() - masters.get(0).value()) <= 1e-5 * Math.abs(master.value()))) {
                throw new IllegalStateException(job.name() + ": the linear programmes disagree");
            }
        }
        return new MasterComparison(millis[0], millis[1], millis[2]);
    }

    private static double generateColumns(Problem problem, Master master) {
        Budget endless = Budget.of(Budget.ENDLESS);
        Pricer pricer = Pricer.of(problem, endless);
        double tolerance = 1e-6 * problem.largestCapacity();
        List<Column> columns = new ArrayList<>();
        double[] barDuals = new double[problem.bars.length];
        long nanos = 0;
        do {
            long start = System.nanoTime();
            master.solve(columns);
            double[] duals = master.duals();
            Arrays.setAll(barDuals, master::barDual);
            nanos += System.nanoTime() - start;
            columns.clear();
            pricer.prepare(duals, problem.demand, problem.largestCapacity(), endless);
            for (int bar = 0; bar < barDuals.length; bar++) {
                pricer.addBest(bar, barDuals[bar] - tolerance, 10 + problem.sizes() / 4, columns, endless);
            }
        } while (!columns.isEmpty());
        return nanos / 1e6;
    }

    private static final class Own implements Master {
        private final Budget endless = Budget.of(Budget.ENDLESS);
        private final Simplex simplex;

        Own(Problem problem, Simplex simplex) {
            this.simplex = simplex;
            simplex.moveTo(Residual.whole(problem), problem.largestCapacity(), endless);
        }

        @Override
        public void solve(List<Column> columns) {
            simplex.add(columns, endless);
            do {
                simplex.optimise(Budget.ENDLESS, endless);
            } while (simplex.value() == Double.POSITIVE_INFINITY && simplex.raisePenalty(endless));
        }

        @Override
        public double[] duals() {
            return simplex.duals();
        }

        @Override
        public double barDual(int bar) {
            return simplex.barDual(bar);
        }

        @Override
        public double value() {
            return simplex.value();
        }
    }

    /** Presolve is off and the method primal, so that each solve starts from the last basis. */
    private static final class Library implements Master {
        private final MPSolver solver;
        private final MPSolverParameters parameters = new MPSolverParameters();
        private final MPConstraint[] sizes;
        private final MPConstraint[] bars;
        private final double scale;

        Library(Problem problem, Layout start, double unmetCost, String backEnd) {
            solver = MPSolver.createSolver(backEnd);
            scale = problem.largestCapacity();
            parameters.setIntegerParam(
                    MPSolverParameters.IntegerParam.PRESOLVE,
                    MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
            parameters.setIntegerParam(
                    MPSolverParameters.IntegerParam.LP_ALGORITHM,
                    MPSolverParameters.LpAlgorithmValues.PRIMAL.swigValue());
            sizes = Arrays.stream(problem.demand)
                    .mapToObj(demand -> solver.makeConstraint(demand, demand))
                    .toArray(MPConstraint[]::new);
            bars = Arrays.stream(problem.supplies())
                    .mapToObj(supply -> solver.makeConstraint(-MPSolver.infinity(), supply))
                    .toArray(MPConstraint[]::new);
            for (MPConstraint size : sizes) {
                size.setCoefficient(variable(unmetCost), 1);
            }
            start.cuts().forEach(cut -> add(Column.of(problem, cut.bar(), cut.load())));
        }

        private MPVariable variable(double cost) {
            MPVariable variable = solver.makeNumVar(0, MPSolver.infinity(), "");
            solver.objective().setCoefficient(variable, cost / scale);
            return variable;
        }

        private void add(Column column) {
            MPVariable variable = variable(column.cost);
            bars[column.bar].setCoefficient(variable, 1);
            for (int j = 0; j < column.load.sizes.length; j++) {
                sizes[column.load.sizes[j]].setCoefficient(variable, column.load.counts[j]);
            }
        }

        @Override
        public void solve(List<Column> columns) {
            columns.forEach(this::add);
            if (solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL) {
                return;
            }
            // A warm start can end in numerical trouble, which a fresh start with the usual settings overcomes.
            solver.reset();
            if (solver.solve() != MPSolver.ResultStatus.OPTIMAL) {
                throw new IllegalStateException(solver.solverVersion() + " found no optimum");
            }
        }

        @Override
        public double[] duals() {
            return Arrays.stream(sizes)
                    .mapToDouble(size -> size.dualValue() * scale)
                    .toArray();
        }

        @Override
        public double barDual(int bar) {
            return bars[bar].dualValue() * scale;
        }

        @Override
        public double value() {
            return solver.objective().value() * scale;
        }
    }
}
