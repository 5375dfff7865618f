/** Cut sheets, purchase lists and labels for a printer, as PDF and ZPL. */
@NullMarked
package offcut.reports.print;

import org.jspecify.annotations.NullMarked;
