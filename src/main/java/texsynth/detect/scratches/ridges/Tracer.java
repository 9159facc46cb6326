package texsynth.detect.scratches.ridges;

import java.util.Arrays;
import texsynth.grid.Mask;

/** Follows a line from a seed with a beam search that pays for every change of curvature, and so bridges gaps. */
final class Tracer {
    static final int STEP = 6;

    private static final int BEAM = 8;
    private static final int CHOICES = 5;
    /** Longer lines are found in pieces, which bounds the work for a seed. */
    private static final int MOST_STEPS = 100;

    /** How far a line that was traced before is followed again. */
    private static final int MOST_REPEATED_STEPS = 25;

    private static final float TURN = 0.04f;
    private static final float SHARPEST_BEND = STEP / 45f;
    private static final float TURN_COST = 0.07f;
    private static final float STEP_COST = 0.5f;
    private static final float LONGEST_LOSS = 3;

    private final Ridges ridges;
    private final int sign;
    private final Mask visited;
    private final Node[] children = new Node[BEAM * CHOICES];
    private final Node[][] beams = new Node[MOST_STEPS + 1][BEAM];

    private static final class Node {
        float x;
        float y;
        float dx;
        float dy;
        float bend;
        float score;
        int parent;
    }

    Tracer(Ridges ridges, int sign, Mask visited) {
        this.visited = visited;
        this.ridges = ridges;
        this.sign = sign;
        Arrays.setAll(children, i -> new Node());
        for (Node[] beam : beams) {
            Arrays.setAll(beam, i -> new Node());
        }
    }

    /** The line through a seed, as points that lie {@link #STEP} apart. */
    Curve trace(Ridges.Seed seed) {
        Curve ahead = follow(seed.x, seed.y, seed.dx, seed.dy);
        int last = ahead.length() - 1;
        if (last < 4) {
            return ahead.part(0, 0).joinedTo(follow(seed.x, seed.y, -seed.dx, -seed.dy));
        }
        // The seed's direction is rough, so the way back starts where the search has settled on the line.
        Curve rest = ahead.part(3, last + 1);
        return rest.joinedTo(follow(ahead.x[3], ahead.y[3], -ahead.dx[3], -ahead.dy[3]));
    }

    private Curve follow(float x, float y, float dx, float dy) {
        Node start = beams[0][0];
        start.x = x;
        start.y = y;
        start.dx = dx;
        start.dy = dy;
        int best = 0;
        for (int step = 1, size = 1, repeated = 0; step <= MOST_STEPS; step++) {
            for (int i = 0; i < size * CHOICES; i++) {
                children[i].parent = i / CHOICES;
                advance(beams[step - 1][i / CHOICES], i % CHOICES - CHOICES / 2, children[i]);
            }
            size = select(size * CHOICES, beams[step]);
            float gain = beams[step][0].score - beams[best][0].score;
            best = gain > 0 ? step : best;
            repeated = isVisited(beams[step][0].x, beams[step][0].y) ? repeated + 1 : 0;
            if (gain < -LONGEST_LOSS || repeated > MOST_REPEATED_STEPS) {
                break;
            }
        }
        float[] xs = new float[best + 1];
        float[] ys = new float[best + 1];
        for (int step = best, i = 0; step >= 0; i = beams[step--][i].parent) {
            xs[step] = beams[step][i].x;
            ys[step] = beams[step][i].y;
        }
        return new Curve(xs, ys);
    }

    boolean isVisited(float x, float y) {
        int width = visited.shape.size(0);
        int column = Math.round(x);
        int row = Math.round(y);
        boolean inside = column >= 0 && row >= 0 && column < width && row < visited.shape.size(1);
        return inside && visited.marked[row * width + column];
    }

    private void advance(Node from, int choice, Node to) {
        float slope = from.bend + choice * TURN;
        float shrink = 1 / (float) Math.sqrt(1 + slope * slope);
        to.dx = (from.dx - slope * from.dy) * shrink;
        to.dy = (from.dy + slope * from.dx) * shrink;
        to.x = from.x + STEP * to.dx;
        to.y = from.y + STEP * to.dy;
        to.bend = Math.max(-SHARPEST_BEND, Math.min(SHARPEST_BEND, from.bend + 0.25f * choice * TURN));
        float evidence = ridges.evidence(to.x, to.y, to.dx, to.dy, sign)
                + ridges.evidence((from.x + to.x) / 2, (from.y + to.y) / 2, to.dx, to.dy, sign);
        to.score = from.score + evidence - STEP_COST - TURN_COST * choice * choice;
    }

    /** Moves the best children that differ from each other into a beam, best first, and counts them. */
    private int select(int count, Node[] beam) {
        int size = 0;
        for (int left = count; left > 0 && size < BEAM; left--) {
            int best = 0;
            for (int i = 1; i < left; i++) {
                best = children[i].score > children[best].score ? i : best;
            }
            Node child = children[best];
            children[best] = children[left - 1];
            if (isNew(child, beam, size)) {
                children[left - 1] = beam[size];
                beam[size++] = child;
            } else {
                children[left - 1] = child;
            }
        }
        return size;
    }

    private static boolean isNew(Node node, Node[] beam, int size) {
        for (int i = 0; i < size; i++) {
            float aside = (node.x - beam[i].x) * node.dy - (node.y - beam[i].y) * node.dx;
            float turned = beam[i].dx * node.dy - beam[i].dy * node.dx;
            if (Math.abs(aside) < 0.6f && Math.abs(turned) < 0.75f * TURN) {
                return false;
            }
        }
        return true;
    }
}
