package texsynth.synthesis.graphcut;

import java.util.Arrays;
import texsynth.grid.Shape;
import texsynth.run.Job;

/**
 * A minimum cut of a grid whose pixels are linked to their neighbors along each axis, by the augmenting-path method of
 * Boykov and Kolmogorov: search trees grow from both terminals, and are repaired after each augmentation.
 */
final class GraphCut {
    private static final byte FREE = -1;
    private static final byte TERMINAL = -2;
    private static final byte ORPHAN = -3;

    private final int directions;
    /** Direction {@code d ^ 1} is the opposite of {@code d}. */
    private final int[] steps;
    /** Nodes are stored with this many unused ones on each side, so that no step leaves the arrays. */
    private final int margin;

    private final int[] capacity;
    /** Positive from the source, negative to the sink. */
    private final int[] terminal;
    /** The direction of each node's parent, or one of the constants. */
    private final byte[] parent;

    private final boolean[] inSink;
    private final int[] checkedAt;
    private final int[] distance;
    private final NodeQueue active;
    private final NodeQueue orphans;
    private int time;

    GraphCut(Shape shape) {
        directions = 2 * shape.axes();
        steps = new int[directions];
        Arrays.setAll(steps, d -> d % 2 == 0 ? shape.stride(d / 2) : -shape.stride(d / 2));
        margin = shape.stride(shape.axes() - 1);
        int nodes = shape.count() + 2 * margin;
        capacity = new int[nodes * directions];
        terminal = new int[nodes];
        parent = new byte[nodes];
        inSink = new boolean[nodes];
        checkedAt = new int[nodes];
        distance = new int[nodes];
        active = new NodeQueue(nodes);
        orphans = new NodeQueue(nodes);
    }

    /** Adds a cost, which may be negative, for putting a pixel on the sink's side. */
    void addSinkCost(int pixel, int cost) {
        terminal[pixel + margin] += cost;
    }

    /**
     * Sets the costs of parting a pixel from the next along an axis: with only the next on the sink's side, or only it.
     */
    void link(int pixel, int axis, int ifNext, int ifThis) {
        capacity[(pixel + margin) * directions + 2 * axis] = ifNext;
        capacity[(pixel + margin + steps[2 * axis]) * directions + 2 * axis + 1] = ifThis;
    }

    /**
     * For each pixel, whether it lies on the sink's side of a cheapest cut. Where it makes no difference, it does not.
     */
    boolean[] solve(Job job) {
        plantTrees();
        maximizeFlow(job);
        return sinkSide();
    }

    private void plantTrees() {
        for (int node = 0; node < parent.length; node++) {
            parent[node] = terminal[node] == 0 ? FREE : TERMINAL;
            inSink[node] = terminal[node] < 0;
            if (terminal[node] != 0) {
                active.add(node);
            }
        }
    }

    private void maximizeFlow(Job job) {
        while (!active.isEmpty()) {
            int node = active.remove();
            for (int d = grow(node); d >= 0; d = grow(node)) {
                if ((++time & 0xff) == 0) {
                    job.checkCancelled();
                }
                augment(inSink[node] ? node + steps[d] : node, inSink[node] ? d ^ 1 : d);
                while (!orphans.isEmpty()) {
                    adopt(orphans.remove());
                }
            }
        }
    }

    private boolean[] sinkSide() {
        boolean[] side = new boolean[parent.length - 2 * margin];
        for (int pixel = 0; pixel < side.length; pixel++) {
            side[pixel] = parent[pixel + margin] != FREE && inSink[pixel + margin];
        }
        return side;
    }

    /** The link by which a tree can grow from a node in a direction: away from the source, or toward the sink. */
    private int outward(int node, int d, boolean sink) {
        return sink ? (node + steps[d]) * directions + (d ^ 1) : node * directions + d;
    }

    /** Takes in the node's free neighbors, until it meets the other tree; returns that direction, or -1. */
    private int grow(int node) {
        for (int d = 0; d < directions && parent[node] != FREE; d++) {
            int next = node + steps[d];
            if (capacity[outward(node, d, inSink[node])] == 0) {
                continue;
            }
            if (parent[next] == FREE) {
                inSink[next] = inSink[node];
                attach(next, d ^ 1);
                active.add(next);
            } else if (inSink[next] != inSink[node]) {
                return d;
            } else if (checkedAt[next] <= checkedAt[node] && distance[next] > distance[node]) {
                attach(next, d ^ 1);
            }
        }
        return -1;
    }

    private void attach(int node, int d) {
        parent[node] = (byte) d;
        checkedAt[node] = checkedAt[node + steps[d]];
        distance[node] = distance[node + steps[d]] + 1;
    }

    private void augment(int from, int d) {
        int flow = Math.min(
                capacity[from * directions + d], Math.min(bottleneck(from, false), bottleneck(from + steps[d], true)));
        capacity[from * directions + d] -= flow;
        capacity[outward(from, d, true)] += flow;
        push(from, false, flow);
        push(from + steps[d], true, flow);
    }

    private int bottleneck(int start, boolean sink) {
        int least = Integer.MAX_VALUE;
        int node = start;
        for (; parent[node] != TERMINAL; node += steps[parent[node]]) {
            least = Math.min(least, capacity[outward(node, parent[node], !sink)]);
        }
        return Math.min(least, Math.abs(terminal[node]));
    }

    private void push(int start, boolean sink, int flow) {
        int node = start;
        for (int d = parent[node]; d != TERMINAL; node += steps[d], d = parent[node]) {
            capacity[outward(node, d, sink)] += flow;
            capacity[outward(node, d, !sink)] -= flow;
            if (capacity[outward(node, d, !sink)] == 0) {
                orphan(node);
            }
        }
        terminal[node] += sink ? flow : -flow;
        if (terminal[node] == 0) {
            orphan(node);
        }
    }

    private void orphan(int node) {
        parent[node] = ORPHAN;
        orphans.add(node);
    }

    /** Finds an orphan the nearest parent that still leads to the terminal, or sets it free. */
    private void adopt(int node) {
        boolean sink = inSink[node];
        int best = FREE;
        int least = Integer.MAX_VALUE;
        for (int d = 0; d < directions; d++) {
            int next = node + steps[d];
            if (capacity[outward(node, d, !sink)] > 0 && parent[next] != FREE && inSink[next] == sink) {
                int length = distanceToTerminal(next);
                best = length < least ? d : best;
                least = Math.min(least, length);
            }
        }
        if (best != FREE) {
            attach(node, best);
        } else {
            free(node, sink);
        }
    }

    private void free(int node, boolean sink) {
        parent[node] = FREE;
        for (int d = 0; d < directions; d++) {
            int next = node + steps[d];
            if (parent[next] != FREE && inSink[next] == sink) {
                if (capacity[outward(node, d, !sink)] > 0) {
                    active.add(next);
                }
                if (parent[next] == (d ^ 1)) {
                    orphan(next);
                }
            }
        }
    }

    private int distanceToTerminal(int start) {
        int length = 0;
        int node = start;
        for (; checkedAt[node] != time && parent[node] >= 0; node += steps[parent[node]]) {
            length++;
        }
        if (parent[node] == ORPHAN) {
            return Integer.MAX_VALUE;
        }
        length += parent[node] == TERMINAL ? 0 : distance[node];
        int remaining = length;
        for (node = start; checkedAt[node] != time; node += parent[node] >= 0 ? steps[parent[node]] : 0) {
            checkedAt[node] = time;
            distance[node] = remaining--;
        }
        return length;
    }

    /** First in, first out, and no node twice. */
    private static final class NodeQueue {
        private final int[] ring;
        private final boolean[] queued;
        private int head;
        private int size;

        NodeQueue(int nodes) {
            ring = new int[nodes];
            queued = new boolean[nodes];
        }

        boolean isEmpty() {
            return size == 0;
        }

        void add(int node) {
            if (!queued[node]) {
                queued[node] = true;
                int tail = head + size++;
                ring[tail < ring.length ? tail : tail - ring.length] = node;
            }
        }

        int remove() {
            int node = ring[head];
            head = head + 1 == ring.length ? 0 : head + 1;
            size--;
            queued[node] = false;
            return node;
        }
    }
}
