package texsynth.destripe.plane;

/**
 * How strongly a layer shows in one channel, as a straight line in the specimen's brightness. A level line is damage
 * that adds to the signal, and a line through black is damage that scales it. Immutable.
 */
public final class Response {
    /** The gain at the mean brightness. */
    public final float level;

    public final float slope;
    public final float mean;
    /** The slope at which the gain vanishes in the channel's darkest pixel, for a level of one. */
    private final float steepest;

    Response(float level, float slope, float mean, float steepest) {
        this.level = level;
        this.slope = slope;
        this.mean = mean;
        this.steepest = steepest;
    }

    /** A level of one, with a slope that is held between adding and the steepest scaling. */
    public Response withSlope(double wanted) {
        return new Response(1, (float) Math.max(0, Math.min(steepest, wanted)), mean, steepest);
    }

    public Response times(double factor) {
        return new Response((float) (factor * level), (float) (factor * slope), mean, steepest);
    }

    public float gainAt(float brightness) {
        float gain = level + slope * (brightness - mean);
        return gain > 0 ? gain : 0;
    }

    public Field gainAt(Field brightness) {
        Field gain = brightness.copy();
        for (int i = 0; i < gain.values.length; i++) {
            gain.values[i] = gainAt(gain.values[i]);
        }
        return gain;
    }

    /** 0 if the damage adds to the signal and 1 if it scales it, in a channel whose zero lies at this value. */
    public double scaling(float black) {
        return level > 0 ? slope * (mean - black) / level : 0;
    }
}
