package texsynth.synthesis.graphcut;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import texsynth.grid.Shape;
import texsynth.run.Job;

class GraphCutTest {
    @Property(seed = "1", tries = 300)
    void noOtherCutIsCheaper(@ForAll long seed) {
        Random random = new Random(seed);
        Shape shape = random.nextBoolean() ? new Shape(4, 3) : new Shape(2, 3, 2);
        GraphCut cut = new GraphCut(shape);
        int[] sinkCosts = random.ints(shape.count(), -9, 10).toArray();
        List<int[]> links = new ArrayList<>();
        for (int pixel = 0; pixel < shape.count(); pixel++) {
            cut.addSinkCost(pixel, sinkCosts[pixel]);
            for (int axis = 0; axis < shape.axes(); axis++) {
                if (shape.coordinate(pixel, axis) + 1 < shape.size(axis)) {
                    int[] link = {pixel, pixel + shape.stride(axis), random.nextInt(7), random.nextInt(7)};
                    cut.link(pixel, axis, link[2], link[3]);
                    links.add(link);
                }
            }
        }
        IntUnaryOperator cost = sinks -> IntStream.range(0, shape.count())
                        .map(pixel -> (sinks >> pixel & 1) * sinkCosts[pixel])
                        .sum()
                + links.stream()
                        .mapToInt(link -> (~sinks >> link[0] & sinks >> link[1] & 1) * link[2]
                                + (sinks >> link[0] & ~sinks >> link[1] & 1) * link[3])
                        .sum();
        boolean[] side = cut.solve(Job.unwatched());
        int found = IntStream.range(0, side.length)
                .map(pixel -> side[pixel] ? 1 << pixel : 0)
                .sum();
        assertEquals(IntStream.range(0, 1 << shape.count()).map(cost).min().orElseThrow(), cost.applyAsInt(found));
    }
}
