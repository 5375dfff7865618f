/**
 * Tables of materials: their bars, prices, leftovers and saw settings, from text or a workbook.
 * Start at {@link offcut.files.stock.StockTable}.
 */
@NullMarked
package offcut.files.stock;

import org.jspecify.annotations.NullMarked;
