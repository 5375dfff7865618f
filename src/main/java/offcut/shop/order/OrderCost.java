package offcut.shop.order;

import java.math.BigDecimal;

/** One order's share of what a plan's material costs, to the cent. The currency may be empty. */
public record OrderCost(String orderId, BigDecimal cost, String currency) {}
