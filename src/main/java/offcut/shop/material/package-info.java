/** What is known of a material: its definition, bars, leftovers, alerts and calibrations. Values only. */
@NullMarked
package offcut.shop.material;

import org.jspecify.annotations.NullMarked;
