package offcut.shop.material;

import offcut.calibration.Band;
import org.jspecify.annotations.Nullable;

/**
 * Where a material's leftover count should be.
 *
 * @param calibrationId null if only the material's own band says so
 */
public record Target(@Nullable String calibrationId, int optimum, Band band) {}
