package dev.galley.watermark.internal.cache;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A thread-safe cache that is emptied when it reaches its capacity. */
public final class BoundedCache<K, V> {

    private final int capacity;
    private final Map<K, V> entries = new ConcurrentHashMap<>();

    public BoundedCache(int capacity) {
        this.capacity = capacity;
    }

    public V get(K key, Function<K, V> compute) {
        V value = entries.get(key);
        if (value == null) {
            if (entries.size() >= capacity) {
                entries.clear();
            }
            value = compute.apply(key);
            entries.put(key, value);
        }
        return value;
    }
}
