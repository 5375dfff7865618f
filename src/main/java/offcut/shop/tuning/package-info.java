/** When a material is calibrated, from what, and which calibration is in force. */
@NullMarked
package offcut.shop.tuning;

import org.jspecify.annotations.NullMarked;
