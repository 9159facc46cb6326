package texsynth.destripe.plane;

/** What the user allows: how plain damage must be, and which way it may run. Immutable. */
public final class DamageCriteria {
    /** A line drawn by hand is a few degrees off, and polishing marks fan out by a few more. */
    private static final double TOLERANCE = 10;

    /** Multiplies every threshold. */
    public final float factor;

    private final double degrees;

    /**
     * @param factor 1 by default; more asks for plainer damage, and takes less of it
     * @param degrees the only direction to treat, counterclockwise from the x axis; NaN for any
     */
    public DamageCriteria(double factor, double degrees) {
        this.factor = (float) factor;
        this.degrees = degrees;
    }

    public boolean namesDirection() {
        return !Double.isNaN(degrees);
    }

    public boolean allows(double direction) {
        return !namesDirection() || between(direction, degrees) <= TOLERANCE;
    }

    /** The angle between two lines, from 0 to 90 degrees. */
    public static double between(double first, double second) {
        double difference = Math.abs(first - second) % 180;
        return Math.min(difference, 180 - difference);
    }
}
