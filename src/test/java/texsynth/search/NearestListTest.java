package texsynth.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NearestListTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 50, 80})
    void keepsTheStartOfAStableSort(int capacity) {
        int[] distances = new Random(1).ints(50, 0, 12).toArray();
        NearestList nearest = new NearestList(capacity);
        for (int item = 0; item < distances.length; item++) {
            if (distances[item] < nearest.bound()) {
                nearest.add(item, distances[item]);
            }
        }
        int[] expected = IntStream.range(0, distances.length)
                .boxed()
                .sorted(Comparator.comparingInt(item -> distances[item]))
                .limit(capacity)
                .mapToInt(item -> item)
                .toArray();
        assertArrayEquals(expected, nearest.toArray());
    }
}
