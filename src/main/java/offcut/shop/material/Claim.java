package offcut.shop.material;

/**
 * A leftover that has left the rack for the plan with this number.
 *
 * @param cut true if it is known to be cut up although that plan is not finished
 */
public record Claim(Leftover leftover, long plan, boolean cut) {
    public Claim with(Leftover changed) {
        return new Claim(changed, plan, cut);
    }
}
