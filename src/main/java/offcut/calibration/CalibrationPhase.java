package offcut.calibration;

/** The stages of a calibration, each with the part of the whole that it usually takes. */
enum CalibrationPhase {
    PILOT("sizing up the orders", 0, 0.01),
    LEARN("learning the worth", 0.01, 0.22),
    CURVES("trying worth curves", 0.22, 0.38),
    THRESHOLDS("trying thresholds", 0.38, 0.6),
    CONFIRM("confirming on fresh runs", 0.6, 0.87),
    BASELINE("finding the normal band", 0.87, 1);

    private final String text;
    private final double from;
    private final double to;

    CalibrationPhase(String text, double from, double to) {
        this.text = text;
        this.from = from;
        this.to = to;
    }

    String text() {
        return text;
    }

    double shareOfWhole(double shareOfStage) {
        return from * (1 - shareOfStage) + to * shareOfStage;
    }
}
