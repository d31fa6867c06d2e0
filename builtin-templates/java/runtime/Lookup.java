// next:omit
package nextwire;

// next:end
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** Finds the codec of a class, for a library that has only that. */
final class Lookup {
    /** Writes JSON by the class of each value. */
    static final Codec<Object> BY_VALUE = new Codec<>() {
        @Override
        public long leastBits() {
            return 0;
        }

        @Override
        @SuppressWarnings("unchecked") // The codec is that of the value's own class.
        Object format(Usage usage, Object value) {
            return ((Codec<Object>) of(value.getClass(), index -> this)).format(usage, value);
        }

        @Override
        Object parse(Usage usage, Object json) {
            throw CodecError.expected("a type to read");
        }
    };

    /** The classes that stand for only one of the built-in types. */
    private static final Map<Class<?>, Codec<?>> PLAIN = Map.of(
            Boolean.class, Forms.bool(),
            Float.class, Forms.float32(),
            Double.class, Forms.float64(),
            String.class, Forms.string(),
            Instant.class, Forms.time(),
            Duration.class, Forms.duration(),
            Void.class, Forms.nothing());

    /** The method {@code codec} of a type, or of the union that it is a variant of. */
    private static final ClassValue<Optional<Method>> METHODS = new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
            Class<?> outer = type.getDeclaringClass();
            return Arrays.stream((outer != null && outer.isAssignableFrom(type) ? outer : type).getMethods())
                    .filter(method -> method.getName().equals("codec") && Modifier.isStatic(method.getModifiers()))
                    .filter(method -> method.getReturnType() == Codec.class)
                    .findFirst();
        }
    };

    private Lookup() {}

    static Codec<?> of(Class<?> type, IntFunction<Codec<?>> argument) {
        if (PLAIN.containsKey(type)) return PLAIN.get(type);
        Method method = METHODS.get(type).orElseThrow(() -> new CodecError(
                CodecError.Kind.INVALID,
                "as a generic's argument, " + type.getName() + " does not tell how it is written;"
                        + " use the generic's codec(), or hold it in a struct that is not generic"));
        var arguments = new Object[method.getParameterCount()];
        Arrays.setAll(arguments, argument);
        try {
            return (Codec<?>) method.invoke(null, arguments);
        } catch (ReflectiveOperationException error) {
            throw new IllegalStateException("cannot call " + method, error);
        }
    }
}
