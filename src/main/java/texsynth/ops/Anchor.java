package texsynth.ops;

/** Where an image lies on a larger canvas. */
public enum Anchor {
    TOP_LEFT(0, 0),
    TOP(1, 0),
    TOP_RIGHT(2, 0),
    LEFT(0, 1),
    CENTER(1, 1),
    RIGHT(2, 1),
    BOTTOM_LEFT(0, 2),
    BOTTOM(1, 2),
    BOTTOM_RIGHT(2, 2);

    private final int halvesLeft;
    private final int halvesAbove;

    Anchor(int halvesLeft, int halvesAbove) {
        this.halvesLeft = halvesLeft;
        this.halvesAbove = halvesAbove;
    }

    /** How many of the added columns lie to the left of the image. */
    public int left(int addedColumns) {
        return (int) ((long) addedColumns * halvesLeft / 2);
    }

    /** How many of the added rows lie above the image. */
    public int top(int addedRows) {
        return (int) ((long) addedRows * halvesAbove / 2);
    }
}
