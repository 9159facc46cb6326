package texsynth.detect.scratches;

import java.util.Set;

/** Which of the images with people's marks are fitted on. Pictures of one object stay on one side. */
public final class RealMarks {
    /** Steel images below this number are fitted on, with those above it that look like one of them. */
    private static final int FIRST_HELD_OUT_STEEL = 2400;

    private static final Set<Integer> LOOKALIKES = Set.of(2465, 2489, 3285, 3333, 3357);
    /** One of the three tiles, under three lights. */
    private static final Set<Integer> TILE = Set.of(3191, 3223, 3247);

    private RealMarks() {}

    /** @param name such as steel-000601.png or tile-exp1_num_3191.png */
    public static boolean isFitted(String name) {
        int number = Integer.parseInt(name.replaceAll(".*[-_](\\d+)\\.png", "$1"));
        return name.startsWith("tile")
                ? TILE.contains(number)
                : number < FIRST_HELD_OUT_STEEL || LOOKALIKES.contains(number);
    }
}
