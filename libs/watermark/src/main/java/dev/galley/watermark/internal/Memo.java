package dev.galley.watermark.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers results for any number of threads, and starts afresh when it is full. */
public final class Memo<K, V> {

    private final int capacity;
    private final Map<K, V> known = new ConcurrentHashMap<>();

    public Memo(int capacity) {
        this.capacity = capacity;
    }

    public V get(K key, Function<K, V> compute) {
        V value = known.get(key);
        if (value == null) {
            if (known.size() >= capacity) {
                known.clear();
            }
            value = compute.apply(key);
            known.put(key, value);
        }
        return value;
    }
}
