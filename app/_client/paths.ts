export function coursePath(course: string): string {
  return `/courses/${encodeURIComponent(course)}`;
}

export function lessonPath(course: string, lesson: string): string {
  return `${coursePath(course)}/${encodeURIComponent(lesson)}`;
}

export function exerciseApi(key: string, part = ""): string {
  return `/api/exercises/${key.split("/").map(encodeURIComponent).join("/")}${part && `/${part}`}`;
}
