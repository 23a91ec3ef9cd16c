import { expect } from 'chai';
import { parse } from '../../../src/index.ts';
import { briefList, propsIn } from '../../support/components.js';

function read(source, path) {
  const { name, doc, component } = parse(source, { path }).symbols.find((symbol) => symbol.component);
  const [props, events, slots] = ['props', 'events', 'slots'].map((list) => briefList(component, list));
  return { name, text: doc?.description, props, events, slots };
}

describe('Vue components', () => {
  const setup = (code, template = '') =>
    read(`<script setup lang="ts">\n${code}\n</script>${template}`, 'Chip.vue');

  it('are named after their file, or after the folder of an index', () => {
    expect(read('<template><p /></template>', 'ui/date-picker.vue').name).to.equal('DatePicker');
    expect(read('<script>export default {}</script>', 'ui/card/index.vue').name).to.equal('Card');
  });

  it('take their text from the comment above defineProps, and defaults from withDefaults', () => {
    const { text, props } = setup(`/** A chip. */
      const props = withDefaults(defineProps<{
        /** The text. */
        label: string
        tags?: string[]
        format?: () => string
      }>(), { tags: () => [], format: () => 'x' })`);
    expect(text).to.equal('A chip.');
    expect(props).to.eql([
      'label: string // The text.',
      'tags?: string[] = []',
      "format?: () => string = () => 'x'",
    ]);
  });

  it('have destructured defaults', () => {
    const { props } = setup('interface Props { size?: number }\nconst { size = 2 } = defineProps<Props>()');
    expect(props).to.eql(['size?: number = 2']);
  });

  it('have a prop and an event for each model', () => {
    const { props, events } = setup(`/** The text. */
      const text = defineModel<string>({ required: true })
      const open = defineModel('open', { type: Boolean, default: false })`);
    expect(props).to.eql(['modelValue: string // The text.', 'open?: boolean = false']);
    expect(events).to.eql(['update:modelValue: [value: string]', 'update:open: [value: boolean]']);
  });

  it('have the events of tuples, of call signatures and of lists', () => {
    expect(setup('defineEmits<{ /** Shut. */ close: [why: string] }>()').events).to.eql([
      'close: [why: string] // Shut.',
    ]);
    expect(setup(`defineEmits<{ (e: 'a' | 'b', id: number): void }>()`).events).to.eql([
      'a: [id: number]',
      'b: [id: number]',
    ]);
    expect(setup(`defineEmits(['close'])`).events).to.eql(['close']);
  });

  it('have the slots of defineSlots and of their template', () => {
    const { slots } = setup(
      'defineSlots<{ /** The body. */ default?: (props: { open: boolean }) => any }>()',
      `<template><slot :open="a > b" /><!-- @slot A row. --><slot name="row" :row-id="1" /><slot :name="x" /><!-- <slot name="old" /> --></template>`,
    );
    expect(slots).to.eql(['default?: { open: boolean } // The body.', 'row: { rowId } // A row.']);
  });

  it('describe the props of a slot', () => {
    const source =
      '<script setup lang="ts">defineSlots<{ row(props: { /** Its key. */ id: number }): any }>()</script>';
    const [slot] = parse(source, { path: 'List.vue' }).symbols[0].component.slots;
    expect(slot.children).to.eql([{ name: 'id', type: 'number', description: 'Its key.' }]);
  });

  it('have the props and events of the Options API', () => {
    const source = `<script lang="ts">
      import focus from './focus';
      export default defineComponent({
        mixins: [focus],
        props: {
          /** The text. */
          label: { type: String, required: true },
          size: [String, Number],
          rows: { type: Array as PropType<Row[]>, default() { return []; } },
        },
        methods: { close() {
          /** It was closed. */
          this.$emit('close');
        } },
      })</script>`;
    const { props, events } = read(source, 'Old.vue');
    expect(props).to.eql([
      'label: string // The text.',
      'size?: string | number',
      'rows?: Row[] = []',
      '...typeof focus',
    ]);
    expect(events).to.eql(['close // It was closed.', '...typeof focus']);
  });

  it('have the props and events of the decorators of a class', () => {
    const source = `<script lang="ts">
      @Component({ props: { extra: String } })
      export default class Counter extends Mixins(Focus) {
        /** The size. */
        @Prop({ default: 1 }) readonly size!: number;
        @PropSync('name', { type: String, required: true }) syncedName;
        @Model('change', Boolean) checked;
        /** It was reset. */
        @Emit() resetCount() {}
        count = 0;
      }</script>`;
    expect(read(source, 'Counter.vue')).to.deep.include({
      props: [
        'size?: number = 1 // The size.',
        'name: string',
        'checked?: boolean',
        'extra?: string',
        '...typeof Focus',
      ],
      events: [
        'update:name: [value: string]',
        'change: [value: boolean]',
        'reset-count // It was reset.',
        '...typeof Focus',
      ],
    });
  });

  it('have the names of Vue 3 with vue-facing-decorator', () => {
    const source = `<script lang="ts">
      import { Component, Emit, Model, Vue, toNative } from 'vue-facing-decorator';
      @Component
      class Field extends Vue { @Model text!: string; @Emit resetCount() {} }
      export default toNative(Field);</script>`;
    expect(read(source, 'Field.vue')).to.deep.include({
      props: ['modelValue?: string'],
      events: ['update:modelValue: [value: string]', 'resetCount'],
    });
  });

  it('are not the decorated classes of other frameworks', () => {
    const code = (from) =>
      `import { Component, Prop } from '${from}';\n/** As in React. */ @Component({}) export class Tip { @Prop() text: string }`;
    expect(propsIn(code('vue-property-decorator'), 'a.ts')).to.eql({ Tip: ['text?: string'] });
    expect(propsIn(code('@stencil/core'), 'a.ts')).to.eql({});
  });

  it('name what a long chain of spreads leaves unread', () => {
    const chain = Array.from({ length: 9000 }, (_, at) => `const p${at} = { ...p${at + 1} };`).join('\n');
    expect(setup(`${chain}\ndefineProps(p0)`).props).to.eql(['...typeof p16']);
  });

  it('are found in plain scripts', () => {
    const source = `const shared = { open: Boolean };\nexport const Tip = defineComponent({ props: { ...shared } });`;
    expect(propsIn(source, 'a.ts')).to.eql({ Tip: ['open?: boolean'] });
  });
});

describe('Svelte components', () => {
  it('have the props of $props(), and the text of their @component comment', () => {
    const source = `<!--\n@component\nA pill.\n-->\n<script lang="ts">
      interface Props { /** The text. */ label: string; open?: boolean }
      let { label, open = $bindable(false), ...rest }: Props = $props();
      </script>`;
    expect(read(source, 'Pill.svelte')).to.deep.include({
      name: 'Pill',
      text: 'A pill.',
      props: ['label: string // The text.', 'open?: boolean = false'],
    });
  });

  it('take the type of $props() from JSDoc', () => {
    const source = `<script>\n/** @type {{ size?: number }} */\nlet { size = 1 } = $props();\n</script>`;
    expect(read(source, 'Pill.svelte').props).to.eql(['size?: number = 1']);
  });

  it('have the props, events and slots of version 4', () => {
    const source = `<script context="module">export let count = 0;</script>
      <script lang="ts">
        /** Milliseconds. */
        export let delay = 3000;
        export let text: string;
        export const focus = () => {};
        let className = '';
        export { className as class };
        const send = createEventDispatcher<{ /** It faded. */ fade: number }>();
      </script>
      <p on:click on:keyup={() => send('key')}><slot name="icon" {delay} /></p>`;
    expect(read(source, 'Toast.svelte')).to.deep.include({
      props: ['delay?: number = 3000 // Milliseconds.', 'text: string', "class?: string = ''"],
      events: ['fade: number // It faded.', 'key', 'click'],
      slots: ['icon: { delay }'],
    });
  });
});
