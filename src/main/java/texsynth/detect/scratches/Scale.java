package texsynth.detect.scratches;

/** A range of widths, and the levels of the pyramid on which such lines are traced and measured. */
enum Scale {
    UP_TO_2(0, 0.6, 2),
    UP_TO_5(0, 1.1, 3.6f),
    UP_TO_9(0, 1.8, 6),
    UP_TO_15(1, 1.4, 5),
    UP_TO_24(2, 1.1, 3.8f),
    UP_TO_38(2, 1.8, 6),
    UP_TO_64(3, 1.5, 5);

    static final int LEVELS = 4;

    /** The level on which lines are traced; each is half the size of the one before. */
    final int level;
    /** The level on which they are measured, which is finer where there is one. */
    final int fineLevel;
    /** The standard deviation of the smoothing, in pixels of the traced level. */
    final double blur;
    /** How far from a line's middle its surroundings begin, in pixels of the traced level. */
    final float reach;

    Scale(int level, double blur, float reach) {
        this.level = level;
        this.fineLevel = Math.max(0, level - 1);
        this.blur = blur;
        this.reach = reach;
    }

    /** How many pixels of the fine level span one of the traced level. */
    int zoom() {
        return 1 << level - fineLevel;
    }

    /** Whether a line is wide enough, in pixels of the fine level. A finer scale outlines a thinner one better. */
    boolean suits(float width) {
        return level == 0 || width > fineReach() / 2;
    }

    /** The reach in pixels of the fine level. */
    float fineReach() {
        return reach * zoom();
    }
}
