package texsynth.surface.remesh;

import java.util.Arrays;
import texsynth.run.Job;

/** A hierarchy of boxes around triangles, for finding the nearest point on them. Not thread-safe. */
final class FaceTree {
    private static final int LEAF = 6;

    private final double[] points;
    private final int[] corners;
    private final int[] order;
    /** Low and high corner of each node. A node's first child follows it. */
    private double[] boxes = new double[6 * 64];

    private int[] secondChild = new int[64];
    private int[] middles = new int[64];
    private int nodes;
    private Vec query;
    private Vec facing;
    private Vec best;
    private double bestDistance;

    /** A triangle that repeats a corner stands for a line segment. */
    FaceTree(double[] points, int[] corners, Job job) {
        this.points = points;
        this.corners = corners;
        order = new int[corners.length / 3];
        Arrays.setAll(order, f -> f);
        build(0, order.length, job);
    }

    private int build(int start, int end, Job job) {
        job.checkCancelled();
        int node = nodes++;
        if (node == middles.length) {
            boxes = Arrays.copyOf(boxes, 12 * node);
            secondChild = Arrays.copyOf(secondChild, 2 * node);
            middles = Arrays.copyOf(middles, 2 * node);
        }
        int box = 6 * node;
        Arrays.fill(boxes, box, box + 3, Double.MAX_VALUE);
        Arrays.fill(boxes, box + 3, box + 6, -Double.MAX_VALUE);
        for (int i = 3 * start; i < 3 * end; i++) {
            int vertex = corners[3 * order[i / 3] + i % 3];
            for (int axis = 0; axis < 3; axis++) {
                double value = points[3 * vertex + axis];
                if (value < boxes[box + axis]) {
                    boxes[box + axis] = value;
                }
                if (value > boxes[box + 3 + axis]) {
                    boxes[box + 3 + axis] = value;
                }
            }
        }
        if (end - start > LEAF) {
            int middle = partition(box, start, end);
            middles[node] = middle;
            build(start, middle, job);
            int second = build(middle, end, job);
            secondChild[node] = second;
        }
        return node;
    }

    private int partition(int box, int start, int end) {
        int axis = 0;
        for (int other = 1; other < 3; other++) {
            if (boxes[box + 3 + other] - boxes[box + other] > boxes[box + 3 + axis] - boxes[box + axis]) {
                axis = other;
            }
        }
        double cut = (boxes[box + axis] + boxes[box + 3 + axis]) / 2;
        int middle = start;
        for (int i = start; i < end; i++) {
            int face = order[i];
            if (points[3 * corners[3 * face] + axis] < cut) {
                order[i] = order[middle];
                order[middle++] = face;
            }
        }
        // Very uneven cuts would make the tree deep.
        int margin = 1 + (end - start) / 16;
        return Math.max(start + margin, Math.min(end - margin, middle));
    }

    /**
     * The nearest point on a triangle that does not face away from a direction, which keeps the two sides of a thin
     * part apart. Null if there is none within reach.
     */
    Vec nearest(Vec point, Vec direction, double reach) {
        query = point;
        facing = direction;
        best = null;
        bestDistance = reach * reach;
        search(0, 0, order.length);
        return best;
    }

    private void search(int node, int start, int end) {
        if (end - start <= LEAF) {
            for (int i = start; i < end; i++) {
                tryFace(3 * order[i]);
            }
            return;
        }
        double first = distanceToBox(node + 1);
        double second = distanceToBox(secondChild[node]);
        if (first <= second && first < bestDistance) {
            search(node + 1, start, middles[node]);
        }
        if (second < bestDistance) {
            search(secondChild[node], middles[node], end);
        }
        if (first > second && first < bestDistance) {
            search(node + 1, start, middles[node]);
        }
    }

    private double distanceToBox(int node) {
        return gap(query.x, 6 * node) + gap(query.y, 6 * node + 1) + gap(query.z, 6 * node + 2);
    }

    private double gap(double value, int low) {
        double gap = value < boxes[low] ? boxes[low] - value : value > boxes[low + 3] ? value - boxes[low + 3] : 0;
        return gap * gap;
    }

    private void tryFace(int h) {
        Vec a = Vec.at(points, corners[h]);
        Vec b = Vec.at(points, corners[h + 1]);
        Vec c = Vec.at(points, corners[h + 2]);
        Vec normal = Vec.normal(a, b, c);
        double square = normal.dot(normal);
        double height = query.minus(a).dot(normal);
        if (normal.dot(facing) < 0 || height * height > bestDistance * square) {
            return;
        }
        // No short circuit: each edge that the query lies outside of may hold the nearest point.
        if (!(tryEdge(a, b, normal) | tryEdge(b, c, normal) | tryEdge(c, a, normal))) {
            offer(query.minus(normal.times(height / square)));
        }
    }

    private boolean tryEdge(Vec a, Vec b, Vec normal) {
        Vec edge = b.minus(a);
        Vec offset = query.minus(a);
        if (edge.cross(offset).dot(normal) > 0) {
            return false;
        }
        double along = offset.dot(edge);
        offer(a.plus(edge.times(along <= 0 ? 0 : Math.min(1, along / edge.dot(edge)))));
        return true;
    }

    private void offer(Vec point) {
        double distance = point.squaredDistance(query);
        if (distance < bestDistance) {
            bestDistance = distance;
            best = point;
        }
    }
}
