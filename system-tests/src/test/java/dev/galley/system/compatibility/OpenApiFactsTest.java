package dev.galley.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.galley.testing.Json;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row replaces a piece of a small document. */
class OpenApiFactsTest {

    private static final String RELEASED = """
            {paths: {'/notes': {post: {
                parameters: [{name: 'limit', in: 'query', schema: {type: 'integer', default: 10}}],
                requestBody: {content: {'application/json': {schema: {$ref: '#/components/schemas/NewNote'}}}},
                responses: {'201': {content: {'application/json': {schema: {$ref: '#/components/schemas/Note'}}}}}}}},
             components: {schemas: {
                NewNote: {required: ['title'], properties: {title: {type: 'string'}, color: {enum: ['red', 'blue']}}},
                Note: {required: ['id'], properties: {id: {type: 'number'}, replies: {items: {$ref: '#/components/schemas/Note'}}}}}}}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            '/notes'           | '/memos'                             | removed POST /notes: answers 201
            '201'              | '200'                                | removed POST /notes: answers 201
            'limit'            | 'size'                               | removed POST /notes query limit: is integer
            default: 10        | default: 5                           | removed POST /notes query limit: defaults to 10
            in: 'query'        | in: 'query', required: true          | narrowed POST /notes: requires query limit
            requestBody: {     | requestBody: {required: true,        | narrowed POST /notes: requires a body
            post: {            | post: {security: [{token: []}],      | narrowed POST /notes: requires the security scheme token
            ['title']          | ['title', 'author']                  | narrowed request NewNote: requires the field author
            title: {           | heading: {                           | removed request NewNote.title: is string
            type: 'string'     | type: 'string', maxLength: 9         | narrowed request NewNote.title: requires maxLength 9
            type: 'string'     | type: 'string', enum: ['a']          | narrowed request NewNote.title: requires one of the listed values
            ['red', 'blue']    | ['red']                              | removed request NewNote.color: may be blue
            id: {type: 'number'} | id: {type: 'string'}               | removed response Note.id: is number
            type: 'number'     | type: ['number', 'null']             | narrowed response Note.id: requires that readers accept null
            ['id']             | []                                   | removed response Note: has the field id
            replies:           | answers:                             | removed response Note.replies[]: is Note
            NewNote            | Draft                                | removed POST /notes body application/json: is NewNote
            """)
    void aRemovalOrANarrowingIsFound(String before, String after, String change) {
        assertThat(changesOf(before, after)).contains(change);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            paths: {           | paths: {'/new': {put: {requestBody: {required: true}, responses: {'204': {}}}},
            parameters: [      | parameters: [{name: 'q', in: 'query', schema: {type: 'string'}},
            responses: {       | responses: {'202': {},
            ['title']          | []
            title: {           | author: {type: 'string', maxLength: 9}, title: {
            ['red', 'blue']    | ['red', 'blue', 'green']
            ['id']             | ['id', 'replies']
            type: 'number'     | type: 'number', minimum: 1
            """)
    void anAdditionOrALooseningPasses(String before, String after) {
        assertThat(changesOf(before, after)).isEmpty();
    }

    private static List<String> changesOf(String before, String after) {
        assertThat(RELEASED).contains(before);
        return factsOf(RELEASED.replace(before, after)).breakingChangesSince(factsOf(RELEASED));
    }

    private static Facts factsOf(String document) {
        return OpenApiFacts.of(
                Json.parse(document.replaceAll("([$\\w]+):", "'$1':").replace('\'', '"')));
    }
}
