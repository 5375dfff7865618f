package offcut.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import offcut.cutting.Unit;

/** The words and signs for units of length. */
public final class UnitNames {
    private static final Map<String, Unit> UNITS = new HashMap<>();

    static {
        add(Unit.MM, "mm мм millimeter millimeters millimetre millimetres millimetri milimetros 毫米 ミリ");
        add(Unit.CM, "cm см centimeter centimeters centimetre centimetres centimetri centimetros zentimeter 厘米 公分");
        add(Unit.M, "m м meter meters metre metres metri metro metros metern mtr mt lm lfm ml 米 公尺");
        add(Unit.IN, "\" in ins inch inches zoll po pouce pouces pollici pulgadas polegadas");
        add(Unit.FT, "' ft foot feet pi pied pieds pies");
    }

    private UnitNames() {}

    /** The unit that this lower-case word or sign names. */
    public static Optional<Unit> find(String word) {
        return Optional.ofNullable(UNITS.get(word));
    }

    private static void add(Unit unit, String words) {
        for (String word : words.split(" ", -1)) {
            UNITS.put(word, unit);
        }
    }
}
