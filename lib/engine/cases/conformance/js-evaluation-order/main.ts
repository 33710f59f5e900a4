const note = <T,>(name: string, value: T) => (console.log(name), value);

export async function main() {
  const box: any = {
    hidden: 1,
    get n() {
      return note("get", this.hidden);
    },
    set n(value) {
      this.hidden = note("set", value);
    },
  };
  note("object", box)[note("key", "n")] += note("right", 2);
  console.log(box.n++, --box.n, (box.n ||= note("skipped", 0)), (box.n &&= await 7), (box.m ??= 8));
  let x = 1;
  const bump = () => x++;
  x += (bump(), await 10);
  console.log(x, x++ + x++, x);
  const list = [0, 0, 0];
  let i = 0;
  list[i++] = list[i++] + i;
  list[i] **= await i--;
  console.log(list.join(), i);
  const mixed: any = { text: "5", big: 1n };
  console.log(typeof mixed.text++, mixed.text, String(++mixed.big), mixed.none++);
  let target = { v: 1 };
  const old = target;
  target.v += ((target = { v: 100 }), 1);
  console.log(old.v, target.v);
}
