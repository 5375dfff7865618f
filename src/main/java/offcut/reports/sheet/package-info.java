/** What a cut sheet and a purchase list say, whatever form they take. */
@NullMarked
package offcut.reports.sheet;

import org.jspecify.annotations.NullMarked;
