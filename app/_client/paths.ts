export function coursePath(course: string): string {
  return `/courses/${encodeURIComponent(course)}`;
}

export function lessonPath(course: string, lesson: string): string {
  return `${coursePath(course)}/${encodeURIComponent(lesson)}`;
}

export function recordPath(course: string): string {
  return `/records/${encodeURIComponent(course)}`;
}

/** For `course/lesson`. */
export function lessonApi(key: string): string {
  return `/api/lessons/${encodeParts(key)}`;
}

export function exerciseApi(key: string, part = ""): string {
  return `/api/exercises/${encodeParts(key)}${part && `/${part}`}`;
}

export function quizApi(key: string): string {
  return `/api/quizzes/${encodeParts(key)}`;
}

export function imageApi(lesson: string, path: string): string {
  return `/api/images/${encodeParts(`${lesson}/${path}`)}`;
}

/** For `course/lesson`. */
export function keyPath(key: string): string {
  return `/courses/${encodeParts(key)}`;
}

export function studentPath(workshop: string, seat: string, exercise?: string): string {
  return `/teach/${workshop}/students/${seat}${exercise ? `?exercise=${encodeURIComponent(exercise)}` : ""}`;
}

function encodeParts(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}
