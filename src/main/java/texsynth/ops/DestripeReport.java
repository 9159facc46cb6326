package texsynth.ops;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import texsynth.destripe.Destriper;
import texsynth.destripe.Findings;

/** What was removed from one plane, or from several. Immutable. */
public final class DestripeReport {
    private static final int MOST_LISTED = 6;

    /** How stripes act on the signal. */
    public enum Effect {
        /** The channel has no stripes, or is so even that adding and scaling come to the same. */
        UNKNOWN(""),
        ADDITIVE("add to the signal"),
        /** They grow with the signal, but do not vanish where it is black. */
        MIXED("partly add to the signal and partly scale it"),
        MULTIPLICATIVE("scale the signal");

        private final String words;

        Effect(String words) {
            this.words = words;
        }
    }

    private final Findings findings;
    private final int channels;
    private final boolean tooSmall;

    DestripeReport(Findings findings, int channels, boolean tooSmall) {
        this.findings = findings;
        this.channels = channels;
        this.tooSmall = tooSmall;
    }

    /** The report for this plane and another with as many channels. */
    public DestripeReport with(DestripeReport other) {
        Findings both = new Findings(channels);
        both.add(findings, 0);
        both.add(other.findings, 0);
        return new DestripeReport(both, channels, tooSmall);
    }

    /** Whether no damage was found. */
    public boolean isEmpty() {
        return directions().length + deepScratches() + damagedLines() == 0;
    }

    /** Of stripes and faint scratches, the plainest first: from 0 to 180, as {@link DestripeSettings#angle} counts. */
    public double[] directions() {
        return findings.directions();
    }

    /** How many deep or bent scratches were traced. In a large image, a long one counts as several. */
    public int deepScratches() {
        return findings.grooves();
    }

    /** How many dead rows or columns, and scars along them, were leveled. */
    public int damagedLines() {
        return findings.damagedLines();
    }

    public Effect effect(int channel) {
        double scaling = findings.scaling(channel);
        if (Double.isNaN(scaling)) {
            return Effect.UNKNOWN;
        }
        return 3 * scaling < 1 ? Effect.ADDITIVE : 3 * scaling < 2 ? Effect.MIXED : Effect.MULTIPLICATIVE;
    }

    /** Such as "stripes or marks (at 24 and 90 degrees) and 2 deep scratches". */
    public String damage() {
        List<String> parts = new ArrayList<>();
        if (directions().length > 0) {
            parts.add("stripes or marks (at " + degrees(directions()) + ")");
        }
        if (deepScratches() > 0) {
            parts.add(deepScratches() + (deepScratches() == 1 ? " deep scratch" : " deep scratches"));
        }
        if (damagedLines() > 0) {
            parts.add(damagedLines() + (damagedLines() == 1 ? " dead or scarred line" : " dead or scarred lines"));
        }
        return listed(parts);
    }

    /** One to three sentences for a log. */
    @Override
    public String toString() {
        if (tooSmall) {
            return "The image is under " + Destriper.SHORTEST_SIDE
                    + " pixels wide or high, which is too small to tell stripes from specimen, so it is unchanged.";
        }
        String text =
                isEmpty() ? "There is nothing to remove, so the image is unchanged." : "Removed " + damage() + ".";
        double[] spared = findings.sparedDirections();
        return text
                + effects()
                + (spared.length == 0
                        ? ""
                        : " The lines at " + degrees(spared) + " look like the specimen's own; angle="
                                + Math.round(spared[0]) % 180 + " removes them.");
    }

    private String effects() {
        Map<Effect, List<String>> byEffect = new LinkedHashMap<>();
        for (int c = 0; c < channels; c++) {
            byEffect.computeIfAbsent(effect(c), any -> new ArrayList<>()).add(Integer.toString(c + 1));
        }
        boolean alike = byEffect.size() == 1;
        byEffect.remove(Effect.UNKNOWN);
        List<String> parts = new ArrayList<>();
        byEffect.forEach((effect, numbers) -> parts.add(effect.words
                + (alike ? "" : (numbers.size() == 1 ? " in channel " : " in channels ") + listed(numbers))));
        return parts.isEmpty() ? "" : " The stripes " + String.join("; they ", parts) + ".";
    }

    /** Such as "a, b and c". */
    private static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    private static String degrees(double[] directions) {
        List<String> first = Arrays.stream(directions)
                .limit(MOST_LISTED)
                .mapToObj(degrees -> Long.toString(Math.round(degrees) % 180))
                .collect(Collectors.toList());
        return listed(first) + " degrees" + (directions.length > MOST_LISTED ? ", among others" : "");
    }
}
