/** Cuts, purchases and the rack as rows, in CSV and in workbooks. */
@NullMarked
package offcut.reports.table;

import org.jspecify.annotations.NullMarked;
