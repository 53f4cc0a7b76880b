import fc from "fast-check";
import { expect, test } from "vitest";
import { markup } from "../src/markup";

test("escapes strings, and passes markup through", () => {
  const inner = markup`<b>${"<i>&"}</b>`;
  expect(markup`<p title="${`"'`}">${[inner, 1 / 3, false, undefined]}</p>`.source).toBe(
    '<p title="&quot;&#39;"><b>&lt;i&gt;&amp;</b>0.3</p>',
  );
});

test("spells out control characters and direction overrides, and keeps line breaks", () => {
  expect(markup`${"a\0\x1b\u202e\n\tb"}`.source).toBe("a\\u0000\\u001b\\u202e\n\tb");
});

test("no text gives a character that markup obeys or XML forbids", () => {
  const forbidden = /[<>"'\ufffe\uffff]|&(?!(amp|lt|gt|quot|#39);)|[^\P{Cc}\n\t]/u;
  const unit = fc.oneof(fc.string({ unit: "binary", maxLength: 1 }), fc.constantFrom(..."<>&\"'\0\r\uffff"));
  fc.assert(fc.property(fc.string({ unit }), (text) => !forbidden.test(markup`${text}`.source)));
});
