package dev.galley.articles.reader.pages;

import dev.galley.articles.reader.domain.Period;
import dev.galley.articles.reader.domain.ReaderTotal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A bar for each of the latest periods, also for those without readers. Places are per cent of the chart's width and
 * height, so that it fits any screen while its lettering keeps its size.
 *
 * @param top the number at the upper line
 */
public record ReaderChart(List<Bar> bars, long top) {

    private static final double LEFT = 10;
    private static final double BOTTOM = 88;
    private static final double TOP = 4;

    /** One period. */
    public record Bar(String period, long readers, String x, String y, String width, String height) {}

    static ReaderChart of(List<ReaderTotal> counted, Period period, LocalDate today) {
        int count = switch (period) {
            case DAY -> 30;
            case WEEK -> 26;
            case MONTH -> 12;
            case YEAR -> 5;
        };
        Map<String, Long> readers =
                counted.stream().collect(Collectors.toMap(each -> period.nameAt(each.start()), ReaderTotal::readers));
        List<String> names = IntStream.range(0, count)
                .mapToObj(index -> period.nameAt(period.minus(today, count - 1 - index)))
                .toList();
        long top = roundedUp(names.stream()
                .mapToLong(name -> readers.getOrDefault(name, 0L))
                .max()
                .orElse(0));
        double step = (100 - LEFT) / count;
        List<Bar> bars = new ArrayList<>();
        for (String name : names) {
            long value = readers.getOrDefault(name, 0L);
            double height = (BOTTOM - TOP) * value / top;
            bars.add(new Bar(
                    name,
                    value,
                    percent(LEFT + step * (bars.size() + 0.15)),
                    percent(BOTTOM - height),
                    percent(step * 0.7),
                    percent(height)));
        }
        return new ReaderChart(bars, top);
    }

    public long middle() {
        return top / 2;
    }

    public Bar first() {
        return bars.get(0);
    }

    public Bar last() {
        return bars.get(bars.size() - 1);
    }

    /** To an even number with one leading digit, so that the middle line has a round number too. */
    private static long roundedUp(long max) {
        long unit = 2;
        while (unit * 5 < max) {
            unit *= 10;
        }
        return Math.max(1, (max + unit - 1) / unit) * unit;
    }

    private static String percent(double value) {
        return String.format(Locale.ROOT, "%.2f%%", value);
    }
}
