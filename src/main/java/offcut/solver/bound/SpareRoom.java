package offcut.solver.bound;

import java.util.Arrays;
import offcut.solver.mitre.Arranger;
import offcut.solver.model.Budget;
import offcut.solver.model.Granularity;
import offcut.solver.model.Problem;

/**
 * The most credit that a total of spare room can earn, however it is shared out among bars. The credit is linear
 * between its corners, so in a best sharing every part but one lies on a corner.
 */
final class SpareRoom {
    private static final int STEPS = 300;

    /** What a bar earns with no room at all, which is more than nothing if its end trim alone is kept. */
    final double lift;

    /** No room earns more than this for each tick, beyond the lift. */
    final double rate;

    private final Problem problem;
    private final long[] corners;
    private double best;
    private int steps;

    SpareRoom(Problem problem) {
        this.problem = problem;
        Arranger arranger = problem.rules.arranger();
        long full = -problem.overhang();
        // A slanted last cut may take a little of the end trim.
        lift = Math.max(
                0,
                arranger == null || full < problem.credit.threshold()
                        ? problem.credit.of(full)
                        : problem.credit.most(full - arranger.shapes.largestWidening(), full));
        corners = problem.credit.none() ? new long[0] : corners();
        double steepest = 0;
        for (long corner : corners) {
            steepest = Math.max(steepest, credit(corner) / corner);
        }
        rate = steepest;
    }

    private long[] corners() {
        long grain = Granularity.ofRooms(problem);
        long largest = problem.largestCapacity() - problem.span[problem.sizes() - 1];
        long[] bends = problem.credit.bends();
        long[] rooms = new long[2 * bends.length + 2];
        for (int i = 0; i < bends.length; i++) {
            rooms[2 * i] = Math.floorDiv(bends[i] + problem.overhang(), grain) * grain;
            rooms[2 * i + 1] = -Math.floorDiv(-bends[i] - problem.overhang(), grain) * grain;
        }
        rooms[rooms.length - 2] = -Math.floorDiv(-problem.credit.threshold() - problem.overhang(), grain) * grain;
        rooms[rooms.length - 1] = largest;
        Arrays.sort(rooms);
        int kept = 0;
        for (long room : rooms) {
            if (room > 0 && room <= largest && credit(room) > 0 && (kept == 0 || rooms[kept - 1] != room)) {
                rooms[kept++] = room;
            }
        }
        return Arrays.copyOf(rooms, kept);
    }

    private double credit(long room) {
        return problem.credit.of(room - problem.overhang()) - lift;
    }

    double mostCredit(long room, Budget budget) {
        best = 0;
        steps = 0;
        share(corners.length - 1, room, 0);
        budget.spend(15L * steps);
        return steps < STEPS ? best : rate * room;
    }

    private void share(int largestCorner, long room, double earned) {
        steps++;
        boolean oneBar = room <= problem.largestCapacity() - problem.span[problem.sizes() - 1];
        best = Math.max(best, earned + (oneBar ? Math.max(0, credit(room)) : 0));
        for (int i = largestCorner; i >= 0 && steps < STEPS && earned + rate * room > best; i--) {
            if (corners[i] <= room) {
                share(i, room - corners[i], earned + credit(corners[i]));
            }
        }
    }
}
