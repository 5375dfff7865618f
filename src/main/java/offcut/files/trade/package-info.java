/** Reads the parts in the files of steel, rebar and timber programs: DSTV, KISS, BVBS and BTLx. */
@NullMarked
package offcut.files.trade;

import org.jspecify.annotations.NullMarked;
