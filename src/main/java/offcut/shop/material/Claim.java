package offcut.shop.material;

/**
 * A leftover that has left the rack for the plan with this number.
 *
 * @param cut true if it is known to be cut up although that plan is not finished
 * @param assumed true if it is taken to exist, since an earlier day's plan makes it and nobody reports cuts
 */
public record Claim(Leftover leftover, long plan, boolean cut, boolean assumed) {
    public Claim(Leftover leftover, long plan, boolean cut) {
        this(leftover, plan, cut, false);
    }

    public Claim with(Leftover changed) {
        return new Claim(changed, plan, cut, assumed && changed.madeBy() == leftover.madeBy());
    }
}
