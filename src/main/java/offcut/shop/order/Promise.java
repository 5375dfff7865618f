package offcut.shop.order;

/**
 * A leftover that another plan fetches, and that this order's next plan is to make.
 *
 * @param formerMaker the number of the plan that was to make it, and whose turn this is
 */
public record Promise(String leftoverId, String orderId, long formerMaker, Turn turn) {}
